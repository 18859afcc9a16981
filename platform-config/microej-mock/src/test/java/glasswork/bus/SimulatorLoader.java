package glasswork.bus;

import com.is2t.hil.HIL;
import glasswork.glass.Glass;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The simulator's side: a world of its own for the library and the {@link Application}, in which each native of the
 * library's {@code Natives} calls the mock through {@link HIL}.
 */
final class SimulatorLoader extends URLClassLoader {
    static final URL LIBRARY = Glass.class.getProtectionDomain().getCodeSource().getLocation();
    private static final URL TESTS =
            Application.class.getProtectionDomain().getCodeSource().getLocation();

    SimulatorLoader() {
        super(new URL[] {LIBRARY, TESTS}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.equals(HIL.class.getName())) {
            return HIL.class;
        }
        if (!name.equals(Natives.class.getName())) {
            return super.findClass(name);
        }
        try (InputStream in = getResourceAsStream("glasswork/bus/Natives.class")) {
            ClassWriter linked = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            new ClassReader(in).accept(new Linker(linked), 0);
            byte[] bytes = linked.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static final class Linker extends ClassVisitor {
        Linker(ClassWriter writer) {
            super(Opcodes.ASM9, writer);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
            int withBody = access & ~Opcodes.ACC_NATIVE;
            MethodVisitor method = super.visitMethod(withBody, name, descriptor, generic, thrown);
            if (withBody == access) {
                return method;
            }
            GeneratorAdapter body = new GeneratorAdapter(method, withBody, name, descriptor);
            body.push(name);
            body.loadArgArray();
            body.invokeStatic(Type.getType(HIL.class), Method.getMethod("int callMock(String, Object[])"));
            body.returnValue();
            body.endMethod();
            return null;
        }
    }
}
