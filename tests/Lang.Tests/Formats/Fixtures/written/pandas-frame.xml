<?xml version='1.0' encoding='utf-8'?>
<data>
  <row>
    <day>2024-01-01 00:00:00</day>
    <price>5.5</price>
  </row>
  <row>
    <day>2024-01-02 00:00:00</day>
    <price>3.25</price>
  </row>
  <row>
    <day>2024-01-03 00:00:00</day>
    <price>8.0</price>
  </row>
  <row>
    <day>2024-01-04 00:00:00</day>
    <price>1.0</price>
  </row>
  <row>
    <day>2024-01-05 00:00:00</day>
    <price>4.0</price>
  </row>
</data>
