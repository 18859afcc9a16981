package glasswork.sim;

import static org.junit.Assert.assertEquals;

import java.lang.reflect.Field;
import org.junit.Test;

public class RuleTest {
    @Test
    public void theListOfBreachesHasRoomForEveryRule() throws IllegalAccessException {
        Breaches breaches = new Breaches();
        for (Field rule : Rule.class.getFields()) {
            breaches.add((Rule) rule.get(null), 0, 0, 0);
        }
        assertEquals(Rule.COUNT, breaches.kinds());
    }
}
