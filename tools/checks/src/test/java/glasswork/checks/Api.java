package glasswork.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The classes and members that some code can link against. A member is its name followed by its descriptor. */
final class Api {
    private static final class Type {
        final List<String> parents = new ArrayList<>();
        final Set<String> members = new HashSet<>();
        int referenceFields;
    }

    private final Map<String, Type> types = new HashMap<>();

    /** What every device has: CLDC 1.1, and the additions of EDC. */
    static Api device() throws IOException {
        return new Api()
                .add(ClassFile.readAll(Checkout.ROOT.resolve("tools/checks/target/cldc")))
                .add(Checkout.ROOT.resolve("config/device/edc.txt"));
    }

    /** What a test on the device has. */
    static Api deviceTest() throws IOException {
        return device().add(Checkout.ROOT.resolve("config/device/junit.txt"));
    }

    Api add(List<ClassFile> classes) {
        for (ClassFile file : classes) {
            ClassNode node = file.node();
            Type type = new Type();
            types.put(node.name, type);
            if (node.superName != null) {
                type.parents.add(node.superName);
            }
            type.parents.addAll(node.interfaces);
            node.methods.forEach(method -> type.members.add(method.name + method.desc));
            node.fields.forEach(field -> type.members.add(field.name + field.desc));
            type.referenceFields =
                    (int) node.fields.stream().filter(Api::isInstanceReference).count();
        }
        return this;
    }

    private Api add(Path list) throws IOException {
        Type type = null;
        for (String line : Files.readAllLines(list)) {
            String text = line.strip();
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            if (!line.startsWith(" ")) {
                String[] names = text.split(" extends ");
                type = types.computeIfAbsent(internalName(names[0]), name -> new Type());
                if (names.length > 1) {
                    type.parents.add(internalName(names[1]));
                }
            } else {
                type.members.add(text.contains("(") ? Method.getMethod(text).toString() : text);
            }
        }
        return this;
    }

    boolean has(String name) {
        return types.containsKey(name);
    }

    /** Whether the class declares or inherits the member. Constructors are not inherited. */
    boolean has(String owner, String member) {
        Type type = types.get(owner.startsWith("[") ? "java/lang/Object" : owner);
        if (type == null) {
            return false;
        }
        return type.members.contains(member)
                || !member.startsWith("<init>") && type.parents.stream().anyMatch(parent -> has(parent, member));
    }

    /** The reference fields of an instance, inherited ones included. */
    int referenceFields(String name) {
        Type type = types.get(name);
        if (type == null) {
            return 0;
        }
        return type.referenceFields
                + type.parents.stream().mapToInt(this::referenceFields).sum();
    }

    private static boolean isInstanceReference(FieldNode field) {
        return (field.access & Opcodes.ACC_STATIC) == 0 && field.desc.length() > 1;
    }

    private static String internalName(String name) {
        return name.contains(".") ? name.replace('.', '/') : "java/lang/" + name;
    }
}
