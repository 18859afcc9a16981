package glasswork.bus;

import static org.junit.Assert.assertEquals;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.apache.ivy.core.module.descriptor.ModuleDescriptor;
import org.apache.ivy.core.settings.IvySettings;
import org.apache.ivy.plugins.parser.xml.XmlModuleDescriptorParser;
import org.junit.Test;
import org.xml.sax.InputSource;

public class ModuleIvyTest {
    private static String find(String file, String path) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(file));
    }

    @Test
    public void ivyReadsAMockOfThisVersion() throws Exception {
        ModuleDescriptor module = XmlModuleDescriptorParser.getInstance()
                .parseDescriptor(
                        new IvySettings(), new File("module.ivy").toURI().toURL(), false);
        String version = find("pom.xml", "/*/*[local-name()='parent']/*[local-name()='version']");
        assertEquals(
                "org.glasswork#glasswork-mock;" + version,
                module.getModuleRevisionId().toString());
        assertEquals(
                List.of(
                        "com.microej.tool.mock#mock-api;2.5.0",
                        "org.glasswork#glasswork;" + version,
                        "org.glasswork#glasswork-panel;" + version),
                Arrays.stream(module.getDependencies())
                        .map(dependency -> dependency.getDependencyRevisionId().toString())
                        .toList());
        assertEquals("build-microej-mock", find("module.ivy", "//*[local-name()='build']/@module"));
    }
}
