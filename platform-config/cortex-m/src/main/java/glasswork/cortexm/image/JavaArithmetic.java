package glasswork.cortexm.image;

import glasswork.cortexm.device.Arithmetic;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Restores Java's rules where TeaVM emits a bare operator of C: shift counts, and casts of floating point to long. */
final class JavaArithmetic implements ClassHolderTransformer {
    private static final Set<BinaryOperation> SHIFTS =
            Set.of(BinaryOperation.SHIFT_LEFT, BinaryOperation.SHIFT_RIGHT, BinaryOperation.SHIFT_RIGHT_UNSIGNED);

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().startsWith("org.teavm.") || type.getName().equals(Arithmetic.class.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getProgram() != null) {
                method.getProgram().getBasicBlocks().forEach(JavaArithmetic::correct);
            }
        }
    }

    private static void correct(BasicBlock block) {
        for (Instruction instruction : block) {
            if (instruction instanceof BinaryInstruction shift && SHIFTS.contains(shift.getOperation())) {
                maskCount(shift);
            } else if (instruction instanceof CastNumberInstruction cast
                    && cast.getTargetType() == NumericOperandType.LONG
                    && cast.getSourceType() != NumericOperandType.INT) {
                saturate(cast);
            }
        }
    }

    private static void maskCount(BinaryInstruction shift) {
        Program program = shift.getProgram();
        IntegerConstantInstruction mask = new IntegerConstantInstruction();
        mask.setConstant((shift.getOperandType() == NumericOperandType.LONG ? Long.SIZE : Integer.SIZE) - 1);
        mask.setReceiver(program.createVariable());
        shift.insertPrevious(mask);

        BinaryInstruction masked = new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
        masked.setFirstOperand(shift.getSecondOperand());
        masked.setSecondOperand(mask.getReceiver());
        masked.setReceiver(program.createVariable());
        shift.insertPrevious(masked);
        shift.setSecondOperand(masked.getReceiver());
    }

    private static void saturate(CastNumberInstruction cast) {
        Class<?> source = cast.getSourceType() == NumericOperandType.FLOAT ? float.class : double.class;
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(new MethodReference(Arithmetic.class, "toLong", source, long.class));
        call.setArguments(cast.getValue());
        call.setReceiver(cast.getReceiver());
        cast.replace(call);
    }
}
