package io.praxee.tck.packaging;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Counts the copies of a class that have an instance in the runtime's heap, after a full
 * collection.
 */
@Path("/census/{name}")
public class Census {
  @GET
  public String count(@PathParam("name") String name) throws JMException {
    // A soft reference outlasts the first collection after its last use.
    ManagementFactory.getMemoryMXBean().gc();
    String histogram =
        (String)
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "gcClassHistogram",
                    new Object[] {new String[0]},
                    new String[] {String[].class.getName()});
    return Long.toString(histogram.lines().filter(line -> line.endsWith(" " + name)).count());
  }
}
