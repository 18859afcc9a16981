package glasswork.bus;

import glasswork.glass.Glass;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;

/** Takes the glass from the generated class that the application itself uses, so that the two cannot differ. */
final class GlassClasses {
    private GlassClasses() {}

    /** {@code classpath} is the folder or jar to search after the mock's own classes. */
    static Glass load(String className, Optional<Path> classpath) {
        try {
            URL[] urls =
                    classpath.isPresent() ? new URL[] {classpath.get().toUri().toURL()} : new URL[0];
            try (URLClassLoader loader = URLClassLoader.newInstance(urls, Glass.class.getClassLoader())) {
                Object glass = loader.loadClass(className).getField("GLASS").get(null);
                if (glass instanceof Glass) {
                    return (Glass) glass;
                }
                throw new NoSuchFieldException();
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("no class " + className + "; give its folder or jar as classpath", e);
        } catch (ReflectiveOperationException | IOException | LinkageError e) {
            throw new IllegalArgumentException(className + " has no public constant GLASS that can be loaded", e);
        }
    }
}
