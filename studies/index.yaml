# The studies that weft study lists, each a directory here.
["000", "001", "002", "003"]
