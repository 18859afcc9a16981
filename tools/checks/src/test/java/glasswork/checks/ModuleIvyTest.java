package glasswork.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.apache.ivy.core.module.descriptor.ModuleDescriptor;
import org.apache.ivy.core.settings.IvySettings;
import org.apache.ivy.plugins.parser.xml.XmlModuleDescriptorParser;
import org.junit.Before;
import org.junit.Test;
import org.xml.sax.InputSource;

public class ModuleIvyTest {
    private ModuleDescriptor module;

    @Before
    public void parseWithIvy() throws Exception {
        // Ivy's schema has no place for the attributes that MicroEJ adds, so this parses without it.
        module = XmlModuleDescriptorParser.getInstance()
                .parseDescriptor(
                        new IvySettings(),
                        Checkout.ROOT.resolve("module.ivy").toUri().toURL(),
                        false);
    }

    @Test
    public void itNamesTheSameLibraryAsMaven() throws Exception {
        assertEquals(
                select("src/pom.xml", "concat(/*/*/*[name()='groupId'], '#', /*/*[name()='artifactId'])") + ";"
                        + select("pom.xml", "/*/*[name()='version']"),
                module.getModuleRevisionId().toString());
    }

    @Test
    public void theLibraryNeedsOnlyEdcAndItsTestsOnlyJunit() {
        assertEquals(
                List.of("ej.api#edc;1.3.7 [default, provided]", "ej.library.test#junit;1.7.1 [test]"),
                Arrays.stream(module.getDependencies())
                        .map(d -> d.getDependencyRevisionId() + " " + Arrays.toString(d.getModuleConfigurations()))
                        .toList());
    }

    @Test
    public void theTestsConfigurationsArePrivate() {
        assertEquals(
                List.of("default", "provided", "documentation", "source", "dist"),
                List.of(module.getPublicConfigurationsNames()));
    }

    @Test
    public void itBuildsTheSourcesAndDeviceTestsThatMavenBuilds() throws Exception {
        assertSameFolder("sourceDirectory", "src.main.java");
        assertSameFolder("testSourceDirectory", "src.test.java");
    }

    private static void assertSameFolder(String mavenElement, String ivyProperty) throws Exception {
        Path maven = Checkout.ROOT.resolve("src").resolve(select("src/pom.xml", "//*[name()='" + mavenElement + "']"));
        String ivy = select("module.ivy", "//*[@name='" + ivyProperty + "']/@value");
        assertEquals(maven.normalize(), Path.of(ivy.replace("${basedir}", Checkout.ROOT.toString())));
        assertFalse(Checkout.files(maven, ".java").isEmpty());
    }

    private static String select(String file, String xpath) throws XPathExpressionException {
        InputSource xml = new InputSource(Checkout.ROOT.resolve(file).toUri().toString());
        return XPathFactory.newInstance().newXPath().evaluate(xpath, xml);
    }
}
