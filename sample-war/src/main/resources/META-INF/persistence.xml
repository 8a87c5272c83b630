<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
    version="3.0">
  <!-- It names no data source, so it gets the server's default. -->
  <persistence-unit name="blog">
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <!-- Missing tables are created and existing ones kept, which the standard has no setting for. -->
      <property name="hibernate.hbm2ddl.auto" value="update"/>
      <property name="eclipselink.ddl-generation" value="create-or-extend-tables"/>
      <property name="eclipselink.ddl-generation.output-mode" value="database"/>

      <property name="hibernate.default_batch_fetch_size" value="100"/>
    </properties>
  </persistence-unit>
</persistence>
