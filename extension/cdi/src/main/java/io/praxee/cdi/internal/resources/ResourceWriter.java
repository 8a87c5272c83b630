package io.praxee.cdi.internal.resources;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;

import io.praxee.cdi.internal.resources.ResourcePlan.Resource;
import io.praxee.cdi.internal.resources.ResourcePlan.ResourceMethod;
import io.praxee.cdi.internal.stages.StageInterceptors;
import jakarta.validation.executable.ExecutableType;
import jakarta.validation.executable.ValidateOnExecution;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates one resource class. Its methods carry the annotations that the server and the container
 * read, and each does no more than run the field {@link #BODY}.
 */
final class ResourceWriter {
  static final String BODY = "body";

  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final Set<String> BUILT_IN_VERBS =
      Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

  // For a bare wildcard Jersey would try each pair of its readers and writers on each request.
  private static final String ANY_TYPE = "*/*;by=praxee";

  private final Resource resource;
  private final MethodHandles.Lookup beside;
  private final String name;
  private final Map<String, String> verbAnnotations = new HashMap<>();

  private ResourceWriter(Resource resource, ClassNames names) throws IllegalAccessException {
    this.resource = resource;
    beside = MethodHandles.privateLookupIn(resource.anchor(), MethodHandles.lookup());
    String pack = resource.anchor().getPackageName();
    String stem = (pack.isEmpty() ? "" : pack + ".") + "Praxee" + resource.name() + "Resource";
    name = names.next(stem, resource.anchor().getClassLoader()).replace('.', '/');
  }

  static synchronized Class<?> define(Resource resource, ClassNames names)
      throws IllegalAccessException {
    return new ResourceWriter(resource, names).define();
  }

  private Class<?> define() throws IllegalAccessException {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, ACC_PUBLIC | ACC_SUPER, name, null, OBJECT, null);
    withValue(type.visitAnnotation(Type.getDescriptor(Path.class), true), resource.path());
    AnnotationVisitor validation =
        type.visitAnnotation(Type.getDescriptor(ValidateOnExecution.class), true);
    AnnotationVisitor validated = validation.visitArray("type");
    validated.visitEnum(null, Type.getDescriptor(ExecutableType.class), ExecutableType.NONE.name());
    validated.visitEnd();
    validation.visitEnd();
    type.visitField(ACC_PUBLIC, BODY, Type.getDescriptor(Runnable.class), null, null).visitEnd();
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitCode();
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    constructor.visitEnd();
    for (ResourceMethod method : resource.methods()) {
      write(method, type);
    }
    type.visitEnd();
    return beside.defineClass(type.toByteArray());
  }

  private void write(ResourceMethod planned, ClassWriter type) throws IllegalAccessException {
    String response = Type.getDescriptor(Response.class);
    String stage = "()L" + Type.getInternalName(CompletionStage.class);
    MethodVisitor method =
        planned.suspends()
            ? type.visitMethod(
                ACC_PUBLIC, planned.name(), stage + ";", stage + "<" + response + ">;", null)
            : type.visitMethod(ACC_PUBLIC, planned.name(), "()" + response, null, null);
    method.visitAnnotation(verbAnnotation(planned.verb()), true).visitEnd();
    if (!planned.path().isEmpty()) {
      withValue(method.visitAnnotation(Type.getDescriptor(Path.class), true), planned.path());
    }
    withMediaType(method, Consumes.class, ANY_TYPE);
    withMediaType(method, Produces.class, planned.token().isEmpty() ? ANY_TYPE : planned.token());
    StageInterceptors.BINDINGS.forEach(
        binding -> method.visitAnnotation(Type.getDescriptor(binding), true).visitEnd());
    planned
        .nameBindings()
        .forEach(
            binding ->
                AnnotationCopier.copy(
                    binding,
                    method.visitAnnotation(Type.getDescriptor(binding.annotationType()), true)));
    method.visitCode();
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitFieldInsn(Opcodes.GETFIELD, name, BODY, Type.getDescriptor(Runnable.class));
    method.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, Type.getInternalName(Runnable.class), "run", "()V", true);
    method.visitInsn(Opcodes.ACONST_NULL);
    method.visitInsn(Opcodes.ARETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  private String verbAnnotation(String verb) throws IllegalAccessException {
    if (BUILT_IN_VERBS.contains(verb)) {
      return "Ljakarta/ws/rs/" + verb + ";";
    }
    String descriptor = verbAnnotations.get(verb);
    if (descriptor == null) {
      ClassWriter type = new ClassWriter(0);
      type.visit(
          Opcodes.V17,
          ACC_PUBLIC | ACC_ANNOTATION | ACC_INTERFACE | ACC_ABSTRACT,
          name + "Verb" + verbAnnotations.size(),
          null,
          OBJECT,
          new String[] {Type.getInternalName(Annotation.class)});
      AnnotationVisitor retention = type.visitAnnotation(Type.getDescriptor(Retention.class), true);
      retention.visitEnum(
          "value", Type.getDescriptor(RetentionPolicy.class), RetentionPolicy.RUNTIME.name());
      retention.visitEnd();
      withValue(type.visitAnnotation(Type.getDescriptor(HttpMethod.class), true), verb);
      type.visitEnd();
      descriptor = Type.getDescriptor(beside.defineClass(type.toByteArray()));
      verbAnnotations.put(verb, descriptor);
    }
    return descriptor;
  }

  private static void withMediaType(MethodVisitor method, Class<?> annotation, String mediaType) {
    AnnotationVisitor types = method.visitAnnotation(Type.getDescriptor(annotation), true);
    withValue(types.visitArray("value"), mediaType);
    types.visitEnd();
  }

  private static void withValue(AnnotationVisitor annotation, String value) {
    annotation.visit("value", value);
    annotation.visitEnd();
  }
}
