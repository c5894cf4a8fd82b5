<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="ModifierOrder"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="ConstantName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="ParameterNumber"/>
    <module name="RegexpSinglelineJava">
      <property name="id" value="reproducible"/>
      <property name="format"
                value="(?&lt;![A-Za-z])Math(\.|::)(exp|expm1|log|log10|log1p|a?sin|a?cos|a?tan|atan2|sinh|cosh|tanh|pow|cbrt|hypot|fma|random)\b"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="The result may differ between platforms: use StrictMath or ExactMath."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="reproducible"/>
      <property name="format" value="\.to(Lower|Upper)Case\(\)|\.formatted\(|String\.format\(&quot;"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="The result depends on the default locale: name Locale.ROOT."/>
    </module>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="reproducible"/>
    <property name="files" value="[/\\]src[/\\]test[/\\]"/>
  </module>
</module>
