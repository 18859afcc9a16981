package glasswork.sim;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

/** An assertion of the models that must fail, with a given message. */
abstract class Failure {
    abstract void call();

    final void says(String message) {
        try {
            call();
        } catch (AssertionError failed) {
            assertEquals(message, failed.getMessage());
            return;
        }
        fail("passed, though " + message);
    }
}
