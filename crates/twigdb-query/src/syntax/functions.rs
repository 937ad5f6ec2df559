//! The functions that a query may call.

use std::ops::RangeInclusive;

use super::Type;

pub(crate) struct Signature {
    pub name: &'static str,
    pub arguments: RangeInclusive<usize>,
    /// Whether the first argument must be a node set.
    pub takes_nodes: bool,
    pub result: Type,
}

const MANY: usize = usize::MAX;

macro_rules! functions {
    ($($variant:ident $name:literal $least:literal..=$most:tt $nodes:literal $result:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Function {
            $($variant,)*
        }

        impl Function {
            pub const ALL: &[Function] = &[$(Function::$variant,)*];

            pub fn signature(self) -> Signature {
                match self {
                    $(Function::$variant => Signature {
                        name: $name,
                        arguments: $least..=$most,
                        takes_nodes: $nodes,
                        result: Type::$result,
                    },)*
                }
            }
        }
    };
}

functions! {
    Last "last" 0..=0 false Number;
    Position "position" 0..=0 false Number;
    Count "count" 1..=1 true Number;
    Id "id" 1..=1 false Nodes;
    LocalName "local-name" 0..=1 true Text;
    NamespaceUri "namespace-uri" 0..=1 true Text;
    Name "name" 0..=1 true Text;
    String "string" 0..=1 false Text;
    Concat "concat" 2..=MANY false Text;
    StartsWith "starts-with" 2..=2 false Boolean;
    Contains "contains" 2..=2 false Boolean;
    SubstringBefore "substring-before" 2..=2 false Text;
    SubstringAfter "substring-after" 2..=2 false Text;
    Substring "substring" 2..=3 false Text;
    StringLength "string-length" 0..=1 false Number;
    NormalizeSpace "normalize-space" 0..=1 false Text;
    Translate "translate" 3..=3 false Text;
    Boolean "boolean" 1..=1 false Boolean;
    Not "not" 1..=1 false Boolean;
    True "true" 0..=0 false Boolean;
    False "false" 0..=0 false Boolean;
    Lang "lang" 1..=1 false Boolean;
    Number "number" 0..=1 false Number;
    Sum "sum" 1..=1 true Number;
    Floor "floor" 1..=1 false Number;
    Ceiling "ceiling" 1..=1 false Number;
    Round "round" 1..=1 false Number;
    // The rest are additions to XPath 1.0.
    EndsWith "ends-with" 2..=2 false Boolean;
    LowerCase "lower-case" 1..=1 false Text;
    UpperCase "upper-case" 1..=1 false Text;
    Matches "matches" 2..=3 false Boolean;
    Replace "replace" 3..=4 false Text;
    StringJoin "string-join" 1..=2 true Text;
    Min "min" 1..=1 true Number;
    Max "max" 1..=1 true Number;
    Avg "avg" 1..=1 true Number;
    Doc "doc" 1..=1 false Nodes;
}
