package io.praxee.embedded.jpa.internal;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.DefinitionException;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceContextType;
import jakarta.persistence.PersistenceUnit;
import jakarta.persistence.spi.PersistenceUnitTransactionType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.engine.transaction.jta.platform.internal.JBossStandAloneJtaPlatform;
import org.hibernate.jpa.boot.internal.ParsedPersistenceXmlDescriptor;
import org.hibernate.jpa.boot.internal.PersistenceXmlParser;
import org.hibernate.jpa.boot.spi.Bootstrap;
import org.jboss.weld.injection.spi.JpaInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;
import org.jboss.weld.injection.spi.helpers.SimpleResourceReference;

/** The units of {@code META-INF/persistence.xml}, each on the default data source. */
final class PersistenceUnits implements JpaInjectionServices {
  private final ClassLoader loader;
  private final DefaultDataSource dataSource;
  private final Transactions transactions;
  private final Map<String, ParsedPersistenceXmlDescriptor> declared = new TreeMap<>();
  private final Map<String, EntityManagerFactory> factories = new ConcurrentHashMap<>();

  PersistenceUnits(ClassLoader loader, DefaultDataSource dataSource, Transactions transactions) {
    this.loader = loader;
    this.dataSource = dataSource;
    this.transactions = transactions;
    if (loader.getResource("META-INF/persistence.xml") != null) {
      PersistenceXmlParser.locatePersistenceUnits(
              Map.of(AvailableSettings.CLASSLOADERS, List.of(loader)))
          .forEach(unit -> declared.put(unit.getName(), unit));
    }
  }

  void open(BeanManager beans) {
    declared.forEach(
        (name, unit) -> {
          // In a container a unit is JTA unless it says otherwise.
          Map<String, Object> settings = new HashMap<>();
          if (unit.getTransactionType() == PersistenceUnitTransactionType.RESOURCE_LOCAL
              && unit.getJtaDataSource() == null
              && unit.getProperties().containsKey(AvailableSettings.JAKARTA_JDBC_URL)) {
            settings.put(AvailableSettings.JAKARTA_TRANSACTION_TYPE, "RESOURCE_LOCAL");
          } else {
            unit.setTransactionType(PersistenceUnitTransactionType.JTA);
            settings.put(AvailableSettings.JAKARTA_JTA_DATASOURCE, dataSource.get());
            settings.put(AvailableSettings.JTA_PLATFORM, new JBossStandAloneJtaPlatform());
          }
          settings.put(AvailableSettings.JAKARTA_CDI_BEAN_MANAGER, beans);
          settings.put(AvailableSettings.DELAY_CDI_ACCESS, true);
          factories.put(
              name, Bootstrap.getEntityManagerFactoryBuilder(unit, settings, loader).build());
        });
  }

  void close() {
    factories.values().forEach(EntityManagerFactory::close);
  }

  @Override
  public ResourceReferenceFactory<EntityManager> registerPersistenceContextInjectionPoint(
      InjectionPoint point) {
    PersistenceContext context = ServerResources.annotation(point, PersistenceContext.class);
    if (context.type() == PersistenceContextType.EXTENDED) {
      throw new DefinitionException(
          point.getMember()
              + ": an extended persistence context needs a stateful session bean, which needs a server. Remove the type.");
    }
    EntityManager shared =
        TransactionScopedContext.create(factory(context.unitName(), point), transactions);
    return () -> new SimpleResourceReference<>(shared);
  }

  @Override
  public ResourceReferenceFactory<EntityManagerFactory> registerPersistenceUnitInjectionPoint(
      InjectionPoint point) {
    Supplier<EntityManagerFactory> factory =
        factory(ServerResources.annotation(point, PersistenceUnit.class).unitName(), point);
    return () -> new SimpleResourceReference<>(factory.get());
  }

  private Supplier<EntityManagerFactory> factory(String wanted, InjectionPoint point) {
    String name =
        wanted.isEmpty() && declared.size() == 1 ? declared.keySet().iterator().next() : wanted;
    if (!declared.containsKey(name)) {
      throw new DefinitionException(
          point.getMember()
              + ": unitName \""
              + wanted
              + "\" picks none of the persistence units "
              + declared.keySet()
              + ". Name a unit of META-INF/persistence.xml.");
    }
    return () -> requireNonNull(factories.get(name), "The persistence unit is not open yet.");
  }

  @Override
  public void cleanup() {
    // The facility closes the units, even when the container fails to start.
  }
}
