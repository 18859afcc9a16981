package com.is2t.hil;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** A stand-in for the engine between the simulator and its mocks. As documented, an array reaches a mock empty. */
public final class HIL implements NativeInterface {
    private static final HIL INSTANCE = new HIL();

    private final Map<Object, Object> counterparts = new IdentityHashMap<>();

    private HIL() {}

    public static NativeInterface getInstance() {
        return INSTANCE;
    }

    /** Carries a call of a native to the public static method of that name in the mock. */
    public static synchronized int callMock(String name, Object[] arguments) throws ReflectiveOperationException {
        Object[] sent = arguments.clone();
        for (int i = 0; i < sent.length; i++) {
            if (sent[i] != null && sent[i].getClass().isArray()) {
                sent[i] = Array.newInstance(sent[i].getClass().getComponentType(), Array.getLength(sent[i]));
                INSTANCE.counterparts.put(sent[i], arguments[i]);
            }
        }
        Method method = Arrays.stream(Class.forName("glasswork.bus.Natives").getMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new UnsatisfiedLinkError(name));
        try {
            return (Integer) method.invoke(null, sent);
        } finally {
            INSTANCE.counterparts.clear();
        }
    }

    @Override
    public void refreshContent(Object array) {
        System.arraycopy(counterpart(array), 0, array, 0, Array.getLength(array));
    }

    @Override
    public void flushContent(Object array) {
        System.arraycopy(array, 0, counterpart(array), 0, Array.getLength(array));
    }

    private Object counterpart(Object array) {
        return Objects.requireNonNull(counterparts.get(array), "not an argument of this call");
    }
}
