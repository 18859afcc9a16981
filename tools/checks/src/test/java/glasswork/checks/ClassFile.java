package glasswork.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** A compiled class, and the internal names of all the classes that it mentions. */
record ClassFile(ClassNode node, Set<String> mentions) {
    /** Every class below a folder. */
    static List<ClassFile> readAll(Path folder) throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        for (Path file : Checkout.files(folder, ".class")) {
            classes.add(read(Files.readAllBytes(file)));
        }
        return classes;
    }

    /** The classes of one source root, out of a folder that others compile to as well. Paths are the checkout's. */
    static List<ClassFile> compiledFrom(String sources, String folder) throws IOException {
        List<ClassFile> classes = readAll(Checkout.ROOT.resolve(folder)).stream()
                .filter(c -> Files.exists(Checkout.ROOT.resolve(sources).resolve(c.source())))
                .toList();
        if (classes.isEmpty()) {
            throw new IOException(folder + " holds no class of " + sources);
        }
        return classes;
    }

    /** The device library. */
    static List<ClassFile> library() throws IOException {
        return compiledFrom("src/main/java", "target/library/classes");
    }

    private static ClassFile read(byte[] bytes) {
        ClassNode node = new ClassNode();
        Set<String> mentions = new TreeSet<>();
        Remapper recorder = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                mentions.add(name);
                return name;
            }
        };
        new ClassReader(bytes).accept(new ClassRemapper(node, recorder), 0);
        return new ClassFile(node, mentions);
    }

    /** The source file's path below its root. */
    String source() {
        return node.name.substring(0, node.name.lastIndexOf('/') + 1) + node.sourceFile;
    }
}
