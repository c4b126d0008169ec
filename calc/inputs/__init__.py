"""Reading what people give: fields, typed values, tables and jobs, and the calculator that takes them."""
