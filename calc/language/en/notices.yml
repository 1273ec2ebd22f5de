draft:
  label: Draft
  text: This is a draft and not an adopted decision.
reconstruction:
  label: Reconstruction
  text: This is a reconstruction and not a publication of the ACM.
example:
  label: Worked example
  text: This is a worked example and not a decision.
departs:
  label: Departs from the publication
  text: With the present inputs the results depart from the publication, and the difference has not been explained.
