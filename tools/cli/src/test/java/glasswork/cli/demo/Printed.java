package glasswork.cli.demo;

import static org.junit.Assert.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Assertions on what a run has printed. */
final class Printed {
    private Printed() {}

    static void assertHas(String out, String... fragments) {
        for (String fragment : fragments) {
            assertTrue("'" + fragment + "' is not in:\n" + out, out.contains(fragment));
        }
    }

    /** The number that follows a pattern. */
    static double figure(String out, String before) {
        Matcher found = Pattern.compile(before + "([0-9.]+)").matcher(out);
        assertTrue("'" + before + "' is not in:\n" + out, found.find());
        return Double.parseDouble(found.group(1));
    }
}
