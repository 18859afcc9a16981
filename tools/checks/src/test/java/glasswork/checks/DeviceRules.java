package glasswork.checks;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what would keep MicroEJ from linking a class. */
final class DeviceRules {
    private static final int MAX_REFERENCE_FIELDS = 31;

    private final Api api;
    private final List<String> findings = new ArrayList<>();

    private DeviceRules(Api api) {
        this.api = api;
    }

    /** The breaches in classes that may use each other and {@code api}, to which they are added. */
    static List<String> breaches(List<ClassFile> classes, Api api) {
        DeviceRules rules = new DeviceRules(api.add(classes));
        classes.forEach(rules::check);
        return rules.findings;
    }

    private void check(ClassFile file) {
        ClassNode node = file.node();
        if (node.version > Opcodes.V1_7) {
            findings.add(file.source() + ": class version " + node.version + " is above 51");
        }
        int references = api.referenceFields(node.name);
        if (references > MAX_REFERENCE_FIELDS) {
            findings.add(file.source() + ": " + references + " reference fields are more than " + MAX_REFERENCE_FIELDS);
        }
        file.mentions().stream().filter(name -> !api.has(name)).forEach(name -> lacks(file.source(), name));
        for (MethodNode method : node.methods) {
            checkCode(file.source(), method);
            if (method.visibleAnnotations != null) {
                method.visibleAnnotations.forEach(annotation -> checkElements(file.source(), annotation));
            }
        }
    }

    private void checkCode(String source, MethodNode method) {
        String place = source;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode line) {
                place = source + ":" + line.line;
            } else if (instruction instanceof MethodInsnNode call) {
                checkMember(place, call.owner, call.name + call.desc);
            } else if (instruction instanceof FieldInsnNode field) {
                checkMember(place, field.owner, field.name + field.desc);
            } else if (instruction instanceof InvokeDynamicInsnNode) {
                lacks(place, "invokedynamic");
            }
        }
    }

    private void checkElements(String source, AnnotationNode annotation) {
        String owner = annotation.desc.substring(1, annotation.desc.length() - 1);
        for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
            checkMember(source, owner, (String) annotation.values.get(i));
        }
    }

    private void checkMember(String place, String owner, String member) {
        if (!api.has(owner, member)) {
            lacks(place, owner + "." + member);
        }
    }

    private void lacks(String place, String what) {
        findings.add(place + ": the device lacks " + what);
    }
}
