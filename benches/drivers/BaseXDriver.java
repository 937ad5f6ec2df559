import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

import org.basex.core.Context;
import org.basex.core.cmd.Open;
import org.basex.core.cmd.XQuery;
import org.basex.core.jobs.JobException;
import org.basex.query.QueryException;
import org.basex.query.QueryProcessor;
import org.basex.query.iter.Iter;
import org.basex.query.value.item.Item;
import org.basex.query.value.node.ANode;
import org.basex.util.Prop;

/**
 * Times an embedded BaseX for `twigdb-bench peers`.
 *
 * <p>The arguments are a database and a timeout in milliseconds. It prints its version, then
 * answers each line, a query or "update XQUERY", with "RESULTS NANOSECONDS" or "timeout".
 */
public final class BaseXDriver {
  private static final String UPDATE = "update ";
  private static final ScheduledThreadPoolExecutor ALARMS = new ScheduledThreadPoolExecutor(1);

  public static void main(String[] args) throws Exception {
    ALARMS.setRemoveOnCancelPolicy(true);
    Context context = new Context();
    try {
      new Open(args[0]).execute(context);
      long timeout = Long.parseLong(args[1]);
      System.out.println(Prop.VERSION + " on Java " + System.getProperty("java.version"));
      var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      for (String line; (line = in.readLine()) != null; ) {
        System.out.println(
            line.startsWith(UPDATE)
                ? update(context, line.substring(UPDATE.length()))
                : query(context, line, timeout));
      }
    } finally {
      ALARMS.shutdownNow();
      context.close();
    }
  }

  /** Compiles the text afresh and pulls each node, so no count comes from the statistics. */
  private static String query(Context context, String xpath, long timeout) throws Exception {
    QueryProcessor processor = new QueryProcessor(xpath, context);
    // Stopping the query, and not the process, keeps the JVM warm.
    var alarm = ALARMS.schedule(processor::stop, timeout, TimeUnit.MILLISECONDS);
    try (processor) {
      long start = System.nanoTime();
      long results = 0;
      Iter nodes = processor.iter();
      for (Item item; (item = nodes.next()) != null; ) {
        if (item instanceof ANode) results++;
      }
      return results + " " + (System.nanoTime() - start);
    } catch (JobException | QueryException error) {
      if (processor.stopped()) return "timeout";
      throw error;
    } finally {
      alarm.cancel(false);
    }
  }

  private static String update(Context context, String xquery) throws Exception {
    long start = System.nanoTime();
    new XQuery(xquery).execute(context);
    return "0 " + (System.nanoTime() - start);
  }
}
