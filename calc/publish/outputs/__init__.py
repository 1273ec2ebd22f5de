"""A folder per output. Each reads rendered chapters and cases, and none imports another."""
