mark: '[vertrouwelijk]'
rests_on: '[vertrouwelijk]: dit cijfer is vertrouwelijk, of het rust op vertrouwelijke gegevens'
no_sensitivity: Deze {result} is vertrouwelijk. De gevoeligheid ervan is daarom weggelaten.
