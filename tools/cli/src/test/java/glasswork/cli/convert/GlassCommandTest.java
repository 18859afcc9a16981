package glasswork.cli.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class GlassCommandTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path table;

    @Before
    public void saveATable() throws IOException {
        table = Files.writeString(folder.newFile("pins.csv").toPath(), "PIN,1,2\nCOM1,1B/C,<热>\nCOM2,P1,\n");
    }

    @Test
    public void itSaysWhatItUnderstoodAndWarnsApart() {
        Run run = Run.of("glass", table);
        assertEquals(table + """
                : pin table, pins across; pins 1-2 to SEG0 and up, commons 1-2 to COM0 and up
                3 cells on SEG0 to SEG1 and COM0 to COM1
                digit 1: 7 segments; missing A D E F G; tied BC
                no points
                icons: P1, <热>
                """, run.assertOk());
        assertTrue(run.err(), run.err().startsWith("glasswork: warning: " + table + ", line 3: \"P1\""));
    }

    @Test
    public void jsonHasTheNamesAsWritten() {
        assertEquals(
                "{'cells':[{'seg':0,'com':0,'name':'1B/C'},{'seg':0,'com':1,'name':'P1'},{'seg':1,'com':0,'name':'<热>'}]}\n",
                Run.of("glass", table, "--json").assertOk().replace('"', '\''));
    }

    @Test
    public void thePlainFormHasEveryOptionApplied() throws IOException {
        Files.writeString(table, "PIN,1,2\nCOM1,A1,热\nCOM2,P1,2BC\n", Charset.forName("GBK"));
        String options =
                "--csv --encoding GBK --segs 2-1 --first-seg 4 --commons 2,1 --digit-order 2,1 --stroke-first --rename P1=1DP";
        Run run = Run.of(Stream.concat(Stream.of("glass", table), Stream.of(options.split(" ")))
                .toArray());
        assertEquals("seg,com,name\n4,0,1BC\n4,1,热\n5,0,2DP\n5,1,2A\n", run.assertOk());
        assertEquals("", run.err());
    }

    @Test
    public void theClassIsPrintedOrSavedUnderItsPackage() throws IOException {
        String printed = Run.of("glass", "pdc-6x1", "--java", "a.b.Meter").assertOk();
        assertTrue(printed, printed.startsWith("package a.b;"));
        Run.of("glass", "pdc-6x1", "--java", "a.b.Meter", "--out", folder.getRoot())
                .assertOk();
        assertEquals(printed, Files.readString(table.resolveSibling("a/b/Meter.java")));
    }

    @Test
    public void aRefusedTableLeavesNoOutput() throws IOException {
        Files.writeString(table, "seg,com,name\n0,0,HEAT\n0,0,COOL\n");
        Run.of("glass", table, "--java", "a.Meter", "--out", folder.getRoot()).assertRefused("line 3", "HEAT", "COOL");
        assertFalse(Files.exists(table.resolveSibling("a")));
    }

    @Test
    public void outputsThatClashAreRefused() {
        Run.of("glass", table, "--json", "--java", "A").assertRefused("only one of");
        Run.of("glass", table, "--out", folder.getRoot()).assertRefused("--out needs --java");
        Run.of("glass", "pdc-6x1", "--java", "a.B", "--out", table).assertRefused("folder cannot be made");
    }
}
