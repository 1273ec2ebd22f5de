and: '{first} en {last}'
or: '{first} of {last}'
from_to: '{first} tot en met {last}'
source: 'Bron: {source}'
fictional: fictief
fictional_data: Fictieve gegevens
fictional_because: Fictieve gegevens. {what}
not_recomputable: niet herberekenbaar
not_applicable: n.v.t.
quantity: Grootheid
value: Waarde
parameter: Parameter
meaning: Betekenis
ours: (door ons toegevoegd)
quoted: ‘{words}’
