"""The selector's markup: what was found, the ranking and the enquiry."""
