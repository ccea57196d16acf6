import { Document, isScalar, type ToStringOptions, visit } from 'yaml';

export const STYLE: ToStringOptions = {
  lineWidth: 0,
  flowCollectionPadding: false,
  simpleKeys: true,
};

/** Data as YAML, with short lists on one line. */
export function toYaml(data: unknown): string {
  return styled(data).toString(STYLE);
}

export function styled(data: unknown): Document {
  const tree = new Document(data, { aliasDuplicateObjects: false });
  visit(tree, {
    Scalar(_, scalar) {
      // Unquoted, it would be read as a merge.
      if (scalar.value === '<<') scalar.type = 'QUOTE_DOUBLE';
    },
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return tree;
}

/** A value as it can stand after a key, on one line. */
export function toYamlLine(data: unknown): string {
  const tree = styled(data);
  visit(tree, {
    Map(_, map) {
      map.flow = true;
    },
  });
  return tree.toString({ ...STYLE, blockQuote: false, doubleQuotedAsJSON: true }).trim();
}
