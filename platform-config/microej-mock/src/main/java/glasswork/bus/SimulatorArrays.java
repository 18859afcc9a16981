package glasswork.bus;

import java.lang.reflect.Method;

/**
 * Moves the content of arrays between the simulator and the mock, where they arrive empty.
 *
 * <p>MicroEJ's mock API is not on Maven Central. It is called by name, because a class compiled against an imitation
 * would link only if every parameter and return type had been guessed right.
 */
final class SimulatorArrays {
    private SimulatorArrays() {}

    static void refresh(Object array) {
        call("refreshContent", array);
    }

    static void flush(Object array) {
        call("flushContent", array);
    }

    private static void call(String name, Object array) {
        try {
            Method getInstance = Class.forName("com.is2t.hil.HIL").getMethod("getInstance");
            for (Method method : getInstance.getReturnType().getMethods()) {
                if (method.getName().equals(name)
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInstance(array)) {
                    method.invoke(getInstance.invoke(null), array);
                    return;
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot call HIL.getInstance()." + name + " of MicroEJ's simulator", e);
        }
    }
}
