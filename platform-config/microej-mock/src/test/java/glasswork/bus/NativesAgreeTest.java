package glasswork.bus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.Test;

/** Nothing links the three forms of a native before run time, so this compares them, each written as SNI's C. */
public class NativesAgreeTest {
    private static final Path C = Path.of(System.getProperty("glasswork.root"), "platform-config", "native");
    private static final Pattern DEFINITION = Pattern.compile("(\\w+)\\s+(Java_\\w+)\\s*\\(([^)]*)\\)\\s*\\{");
    private static final Pattern RESULT = Pattern.compile("GLASSWORK_(\\w+) = (-\\d+)");
    private static final URLClassLoader LIBRARY = new URLClassLoader(new URL[] {SimulatorLoader.LIBRARY}, null);

    @AfterClass
    public static void closeLibrary() throws IOException {
        LIBRARY.close();
    }

    private static Class<?> declarations() throws ClassNotFoundException {
        return LIBRARY.loadClass(Natives.class.getName());
    }

    private static List<String> signatures(Class<?> type, int modifiers) {
        List<String> signatures = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> (method.getModifiers() & modifiers) == modifiers)
                .map(method -> signature(
                        sni(method.getReturnType()),
                        "Java_"
                                + (type.getName() + "." + method.getName())
                                        .replace("_", "_1")
                                        .replace('.', '_'),
                        Arrays.stream(method.getParameterTypes()).map(NativesAgreeTest::sni)))
                .sorted()
                .toList();
        assertFalse(signatures.isEmpty());
        return signatures;
    }

    private static String sni(Class<?> type) {
        return type.isArray() ? sni(type.getComponentType()) + "*" : type == void.class ? "void" : "j" + type;
    }

    private static String signature(String result, String name, Stream<String> parameters) {
        return name + parameters.collect(Collectors.joining(", ", "(", "): ")) + result;
    }

    private static String sources(String glob) throws IOException {
        StringBuilder text = new StringBuilder();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(C, glob)) {
            for (Path file : files) {
                text.append(Files.readString(file));
            }
        }
        return text.toString().replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", " ");
    }

    private static Map<String, Integer> errors(Class<?> type) throws IllegalAccessException {
        Map<String, Integer> errors = new TreeMap<>();
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            if (field.get(null) instanceof Integer value && value < 0) {
                errors.put(field.getName(), value);
            }
        }
        return errors;
    }

    @Test
    public void theMockHasEachNativeAndNoOther() throws ClassNotFoundException {
        assertEquals(
                signatures(declarations(), Modifier.NATIVE),
                signatures(Natives.class, Modifier.PUBLIC | Modifier.STATIC));
    }

    @Test
    public void theCDefinesEachNativeAndNoOther() throws IOException, ClassNotFoundException {
        List<String> defined = DEFINITION
                .matcher(sources("*.c"))
                .results()
                .map(found -> signature(
                        found.group(1),
                        found.group(2),
                        Arrays.stream(found.group(3).split(","))
                                .map(parameter -> parameter.replaceAll("\\bconst\\b|\\w+\\s*$|\\s", ""))))
                .sorted()
                .toList();
        assertEquals(signatures(declarations(), Modifier.STATIC | Modifier.NATIVE), defined);
    }

    @Test
    public void allThreeReturnTheSameErrors() throws IOException, ReflectiveOperationException {
        Map<String, Integer> inC = RESULT.matcher(sources("glasswork_natives.h"))
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> Integer.valueOf(found.group(2))));
        assertFalse(inC.isEmpty());
        assertEquals(inC, errors(declarations()));
        assertEquals(inC, errors(Natives.class));
    }
}
