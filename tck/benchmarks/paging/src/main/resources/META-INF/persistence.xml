<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="paging">
    <class>io.praxee.benchmarks.paging.Reviews$Stored</class>
  </persistence-unit>
</persistence>
