package glasswork.service;

import static org.junit.Assert.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.Test;

/** Thirty days are too slow to interpret, so they get a JVM with only the first JIT, which removes no allocation. */
public class ThirtyDaysTest {
    @Test
    public void nothingSticksAndNothingIsAllocatedAcrossWrapsAndJumpsOfTheClock() throws Exception {
        Process days = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ThirtyDaysTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(days.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(output, 0, days.waitFor());
    }

    public static void main(String[] arguments) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Loading a class allocates, so another appliance takes each path first.
        new LongRun().runHour(0);
        LongRun run = new LongRun();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int hour = 0; hour < 30 * 24; hour++) {
            run.runHour(hour);
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertEquals("bytes allocated", 0, bytes);
        run.assertAlive(" 43200");
    }
}
