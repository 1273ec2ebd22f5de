mark: '[confidential]'
member: '[confidential] {number}'
key: confidential-{number}
disclosed: 'Computed from confidential data, and public for this reason: {reason}'
rests_on: This figure is confidential, or it rests on confidential data
not_filled: The filled-in formula holds confidential data and has therefore been left out.
no_sensitivity: This {result} is confidential. Its sensitivity has therefore been left out.
public:
  label: Public version
  text: This is the public version. Where confidential data has been left out, it reads [confidential].
confidential:
  label: Confidential
  text: This is the confidential version. It must not be made public.
