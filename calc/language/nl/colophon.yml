made_with: Gemaakt met
fingerprint: Vingerafdruk van gegevens en formules
reproduce: Opnieuw maken
