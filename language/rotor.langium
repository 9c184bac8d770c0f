/**
 * Kinds and properties are not keywords: the catalogue says which exist, so a release can add some without breaking a file.
 * Which entries may stand where is checked after parsing, to give a message that names the right place.
 */
grammar Rotor

entry ModelFile:
    (entries+=Entry | ',')*;

Entry:
    Import | Let | Block | Property;

Import:
    'import' path=TEXT;

Let:
    'let' name=ID '=' value=Value;

/** A block without braces is an error, but parses, so that a half-typed word does not swallow its parent's `}`. */
Block:
    (analysis?='analysis' kind=ID | kind=KIND) name=ID? ('at' at=Value)? (braced?='{' (entries+=Entry | ',')* '}')?;

Property:
    name=KEY ':' value=Value;

Value infers Expression:
    Sum ({infer Interval.from=current} 'to' to=Sum | {infer OnShaft.position=current} 'on' shaft=Name)?;

Sum infers Expression:
    Product ({infer Binary.left=current} operator=('+' | '-') right=Product)*;

Product infers Expression:
    Power ({infer Binary.left=current} operator=('*' | '/') right=Power)*;

Power infers Expression:
    Primary ({infer Binary.left=current} operator='^' right=Power)?;

Primary infers Expression:
    {infer NumberLiteral} value=NUMBER unit=UNIT?
    | {infer ListLiteral} '[' (items+=Sum (',' items+=Sum)*)? ']' unit=UNIT?
    | {infer TextLiteral} value=TEXT
    | {infer BooleanLiteral} (value?='true' | 'false')
    | {infer Unary} operator=('-' | '+') operand=Power
    | {infer Group} '(' inner=Sum ')'
    | {infer NodeNumber} 'node' index=Sum
    | {infer Call} name=FUNCTION '(' (arguments+=Sum (',' arguments+=Sum)*)? ')'
    | Name;

Name:
    name=ID ('.' part=ID)?;

// Each terminal matches the pattern that it has here. syntax/token-builder.ts adds the conditions that are noted below, lets `−`, `×`,
// `·`, `⋅` and `÷` stand for their signs, and takes common slips, such as `;` and `# note`, so that they can be reported by name.
// Before the parser runs, syntax/lexer.ts repairs those slips, matches all brackets, and drops the trailing comma of a list or a call.

/** Only before a `:` on its line, and not right after `let`. It may be spelt like a keyword. */
terminal KEY: /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
/** Only where an entry can start: after `{`, `}` or `,`, or first on a line that does not continue a value. */
terminal KIND: /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
/** Only before a `(` on its line. */
terminal FUNCTION: /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
terminal ID: /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u;
/** Only after a number or a `]` on its line. Past its first symbol it runs on through known ones only: in `1 MN/m*k` it is `MN/m`. */
terminal UNIT: /(1(?=\/))?([*\/·⋅∙.]?([\p{L}_][\p{L}\p{M}\p{Nd}_]*|°[CF]?|%)(\^[-−+]?\d+(\.\d+)?|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)+/u;
terminal NUMBER returns number: /(\d+\.?\d*|\.\d+)([eE][-+−]?\d+)?/;
terminal TEXT: /"[^"\r\n]*"/;

hidden terminal SPACE: /[\s\u200b\u2060\u00ad\u200e\u200f]+/;
hidden terminal COMMENT: /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//;
