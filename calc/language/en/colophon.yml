made_with: Made with
fingerprint: Fingerprint of data and formulas
reproduce: To reproduce
