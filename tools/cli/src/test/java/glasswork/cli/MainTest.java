package glasswork.cli;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class MainTest {
    @Test
    public void versionNamesTheProduct() {
        assertTrue(Run.of("--version").assertOk().startsWith("glasswork "));
    }

    @Test
    public void anUnknownOptionCannotMoveTheCursor() {
        Run.of("--\u001b[2J").assertRefused("--<U+001B>[2J");
    }
}
