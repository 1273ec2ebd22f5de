draft:
  label: Draft
  text: This is a draft and not an adopted decision.
reconstruction:
  label: Reconstruction
  text: This is a reconstruction and not a publication of the ACM.
example:
  label: Worked example
  text: This is a worked example and not a decision.
public:
  label: Public version
  text: This is the public version. Where confidential data has been left out, it reads [confidential].
confidential:
  label: Confidential
  text: This is the confidential version. It must not be made public.
departs:
  label: Departs from the publication
  text: With the present inputs the results depart from the publication, and the difference has not been explained.
