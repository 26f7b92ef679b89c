"""What each kind of member owes, whether or not the program can check it."""
