package glasswork.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

/** A call that must throw with a given message, since the target's JUnit has no assertThrows. */
public abstract class Refusal {
    protected abstract void call();

    public final void says(String message) {
        try {
            call();
        } catch (RuntimeException refused) {
            assertEquals(message, refused.getMessage());
            return;
        }
        fail("not refused: " + message);
    }
}
