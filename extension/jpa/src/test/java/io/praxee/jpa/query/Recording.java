package io.praxee.jpa.query;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;

/** Hands out one connection, keeps it open, and notes the statements that are prepared on it. */
final class Recording {
  private final Connection shared;
  private final List<String> statements = new CopyOnWriteArrayList<>();

  Recording(Connection connection) {
    shared =
        standIn(
            Connection.class,
            (proxy, method, arguments) -> {
              if (method.getName().equals("prepareStatement")) {
                statements.add(arguments[0].toString().toLowerCase(Locale.ROOT));
              }
              try {
                return method.getName().equals("close")
                    ? null
                    : method.invoke(connection, arguments);
              } catch (InvocationTargetException e) {
                throw e.getTargetException();
              }
            });
  }

  DataSource dataSource() {
    return standIn(
        DataSource.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getConnection" -> shared;
              case "equals" -> proxy == arguments[0];
              default -> method.invoke(this, arguments);
            });
  }

  List<String> during(Runnable work) {
    statements.clear();
    work.run();
    return List.copyOf(statements);
  }

  private static <T> T standIn(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Recording.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
