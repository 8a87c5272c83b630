package io.praxee.tck.runner;

import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/**
 * Starts Payara Micro, then obeys standard input: {@code name path} deploys and {@code name}
 * undeploys. It works by reflection so that only a run on Payara downloads Payara.
 */
public final class PayaraDriver {
  static final String DONE = "tck-driver: done";
  static final String REFUSED = "tck-driver: refused";

  private PayaraDriver() {}

  public static void main(String[] arguments) throws Exception {
    BufferedReader commands =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Object boot =
        Class.forName("fish.payara.micro.boot.PayaraMicroLauncher")
            .getMethod("create", String[].class)
            .invoke(null, (Object) arguments);
    Object runtime = boot.getClass().getMethod("getRuntime").invoke(boot);
    Class<?> api = Class.forName("fish.payara.micro.PayaraMicroRuntime");
    System.out.println(DONE);
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      String[] words = line.split(" ", 2);
      if (words.length == 1) {
        api.getMethod("undeploy", String.class).invoke(runtime, words[0]);
      } else {
        api.getMethod("deploy", String.class, String.class, File.class)
            .invoke(runtime, words[0], words[0], new File(words[1]));
        // What deploy() returns is true for some failures too.
        if (!((Collection<?>) api.getMethod("getDeployedApplicationNames").invoke(runtime))
            .contains(words[0])) {
          System.out.println(REFUSED);
        }
      }
      System.out.println(DONE);
    }
    Runtime.getRuntime().halt(0);
  }
}
