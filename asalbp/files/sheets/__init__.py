"""The first stage of reading: bytes to sheets of text cells."""
