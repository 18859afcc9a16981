package glasswork.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import org.junit.Test;

public class CountedAllocationTest {
    private final Object[] kept = new Object[1];

    @Test
    public void oneObjectInTheLastOfManyStepsIsSeen() {
        assertThrows(AssertionError.class, () -> Allocations.assertNone(1, 1000, i -> allocateIf(i % 1000 == 0)));
    }

    @Test
    public void theWarmUpIsNotCounted() {
        assertEquals(0, Allocations.bytes(10, 1000, i -> allocateIf(i < 10)));
    }

    private void allocateIf(boolean wanted) {
        if (wanted) {
            kept[0] = new Object();
        }
    }
}
