mark: '[vertrouwelijk]'
member: '[vertrouwelijk] {number}'
disclosed: 'Berekend uit vertrouwelijke gegevens, en openbaar om deze reden: {reason}'
rests_on: '[vertrouwelijk]: dit cijfer is vertrouwelijk, of het rust op vertrouwelijke gegevens'
no_sensitivity: Deze {result} is vertrouwelijk. De gevoeligheid ervan is daarom weggelaten.
no_x_sensitivity: Wat de WACC met de x-factoren en de inkomsten doet, is alleen met vertrouwelijke gegevens te berekenen. Het is daarom weggelaten.
changes: Wijzigingen in vertrouwelijke gegevens en passages zijn hier niet vermeld.
not_filled: De ingevulde formule bevat vertrouwelijke gegevens en is daarom weggelaten.
as_input: Een cijfer dat uit vertrouwelijke gegevens is berekend en openbaar is gemaakt, telt hier als invoer. Wat de overige invoer langs dat cijfer doet, is niet meegerekend.
