and: '{first} and {last}'
or: '{first} or {last}'
from_to: '{first} to {last}'
source: 'Source: {source}'
fictional: fictional
fictional_data: Fictional data
fictional_because: Fictional data. {what}
not_recomputable: not recomputable
not_applicable: n/a
quantity: Quantity
value: Value
parameter: Parameter
meaning: Meaning
ours: (added by us)
quoted: ‘{words}’
