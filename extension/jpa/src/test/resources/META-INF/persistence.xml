<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="shop" transaction-type="RESOURCE_LOCAL">
    <class>io.praxee.jpa.query.Shop$StoredItem</class>
    <class>io.praxee.jpa.query.Shop$StoredOwner</class>
    <class>io.praxee.jpa.query.Shop$StoredPart</class>
    <class>io.praxee.jpa.query.Shop$StoredLabel</class>
    <class>io.praxee.jpa.query.Shop$StoredBox</class>
    <class>io.praxee.jpa.query.Shop$StoredBay</class>
    <class>io.praxee.jpa.query.Shop$StoredSeat</class>
    <class>io.praxee.jpa.query.Shop$Position</class>
    <class>io.praxee.jpa.query.Shop$Millis</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="jakarta.persistence.schema-generation.database.action" value="create"/>
      <property name="eclipselink.id-validation" value="NULL"/>
      <property name="eclipselink.weaving" value="false"/>
      <property name="eclipselink.target-server" value="None"/>
      <property name="eclipselink.logging.level" value="SEVERE"/>
    </properties>
  </persistence-unit>
</persistence>
