import { DefaultValueConverter, type GrammarAST, type ValueType } from 'langium';
import { commaReadings, respelt } from './spellings';

export class RotorValueConverter extends DefaultValueConverter {
  protected override runConverter({ name }: GrammarAST.AbstractRule, input: string): ValueType {
    if (name === 'NUMBER') return Number(respelt(name, input.includes(',') ? (commaReadings(input)[0] ?? input.split(',')[0]) : input));
    // A text has no escapes, so that a Windows path can be pasted.
    if (name === 'TEXT') return input.replaceAll('"', '');
    // An accented letter is one name whether it was typed as one character or as two.
    return name === 'ID' ? input.normalize('NFC') : input;
  }
}
