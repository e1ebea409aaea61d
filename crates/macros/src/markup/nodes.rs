//! Reads tags, text and expressions, and matches closing tags to opening ones.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use rstml::atoms::{CloseTagStart, FragmentOpen, OpenTagEnd, TagGenerics};
use rstml::node::{NodeComment, NodeName};
use rstml::recoverable::Recoverable;
use syn::buffer::Cursor;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{LitStr, Token, token};

use super::{Name, Node, Tag, Value, parse_attributes};
use crate::errors::Errors;
use crate::html;

pub fn parse_nodes(tokens: TokenStream, errors: &mut Errors) -> Vec<Node> {
    let mut reader = Reader { errors, open: Vec::new() };
    let nodes = (|input: ParseStream| Ok(reader.nodes(input))).parse2(tokens);
    nodes.unwrap_or_else(|error| {
        errors.push(error);
        Vec::new()
    })
}

struct Reader<'a> {
    errors: &'a mut Errors,
    /// The tags that wait for their closing tag, outermost first. A fragment's name is empty.
    open: Vec<String>,
}

struct ClosingTag {
    name: Name,
    tokens: TokenStream,
}

impl Parse for ClosingTag {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let start: CloseTagStart = input.parse()?;
        let name =
            if input.peek(Token![>]) { Name::new(TokenStream::new()) } else { tag_name(input)? };
        input.parse::<TagGenerics>()?;
        let end: Token![>] = input.parse()?;
        Ok(Self { tokens: quote!(#start #name #end), name })
    }
}

impl Reader<'_> {
    /// Reads up to the end of the input, or to a closing tag that is not this level's to judge.
    fn nodes(&mut self, input: ParseStream) -> Vec<Node> {
        let mut nodes = Vec::new();
        while !input.is_empty() {
            let result = match input.fork().parse::<ClosingTag>() {
                Ok(tag) if self.open.is_empty() || html::is_void(&tag.name.text) => {
                    input.parse().map(|tag| self.stray_closing_tag(&tag, &nodes))
                }
                Ok(_) => break,
                Err(error) if starts::<CloseTagStart>(input) => {
                    input.parse::<CloseTagStart>().and(Err(error))
                }
                Err(_) => self.node(input, &mut nodes),
            };
            if let Err(error) = result {
                self.errors.push(error);
                // Skip the rest of the broken tag. Each error is raised after its `<`, so this ends.
                while !input.peek(Token![<]) && input.parse::<TokenTree>().is_ok() {}
            }
        }
        nodes
    }

    fn stray_closing_tag(&mut self, tag: &ClosingTag, siblings: &[Node]) {
        let name = &tag.name;
        let is_opening = |node: &Node| matches!(node, Node::Tag(tag) if tag.name.text == name.text);
        match siblings.iter().rposition(is_opening).filter(|_| html::is_void(&name.text)) {
            Some(opening) => {
                if let Some(child) = siblings.get(opening + 1) {
                    self.errors.at(
                        child,
                        format!(
                            "`<{name}>` is a void element and cannot have children; \
                             write `<{name}/>` and put this beside it"
                        ),
                    );
                }
            }
            None => self.errors.at(
                &tag.tokens,
                format!("`</{name}>` closes nothing; remove it, or open `<{name}>` before it"),
            ),
        }
    }

    fn node(&mut self, input: ParseStream, nodes: &mut Vec<Node>) -> syn::Result<()> {
        if starts_value(input) {
            match input.parse()? {
                TokenTree::Group(group) if group.stream().is_empty() => {}
                token => nodes.push(Node::Value(Value::from_token(token).into())),
            }
        } else if starts::<FragmentOpen>(input) {
            let opening: FragmentOpen = input.parse()?;
            nodes.extend(self.children(input, "", &opening)?);
        } else if input.peek(Token![<]) && input.peek2(Token![!]) {
            if !starts::<Recoverable<NodeComment>>(input) {
                let start: Token![<] = input.parse()?;
                let message = "expected a comment, `<!-- \"text\" -->`; a view holds no doctype";
                return Err(syn::Error::new(start.span, message));
            }
            input.parse::<Recoverable<NodeComment>>()?;
        } else if input.peek(Token![<]) {
            nodes.push(Node::Tag(self.tag(input)?.into()));
        } else {
            self.unquoted_text(input)?;
        }
        Ok(())
    }

    fn tag(&mut self, input: ParseStream) -> syn::Result<Tag> {
        let start: Token![<] = input.parse()?;
        let name = tag_name(input).map_err(|_| {
            syn::Error::new(start.span, "expected the name of an element or a component after `<`")
        })?;
        let is_generic = input.peek(Token![<]) && starts::<TagGenerics>(input);
        let generics = if is_generic { input.parse()? } else { TagGenerics::default() };
        let (tokens, end) = self.attribute_tokens(input)?;
        let attributes = parse_attributes(tokens, self.errors);
        let children = match end {
            Some(end) if end.token_solidus.is_none() && !html::is_void(&name.text) => {
                self.children(input, &name.text, &name)?
            }
            Some(_) => Vec::new(),
            None => {
                self.errors.at(&name, format!("`<{name}` is not finished; add `>` or `/>`"));
                Vec::new()
            }
        };
        Ok(Tag { name, generics, attributes, children })
    }

    fn attribute_tokens(
        &mut self,
        input: ParseStream,
    ) -> syn::Result<(TokenStream, Option<OpenTagEnd>)> {
        let mut tokens = TokenStream::new();
        let (mut has_value, mut reported) = (false, false);
        while !input.is_empty() && !starts::<CloseTagStart>(input) {
            let fork = input.fork();
            if let Ok(end) = fork.parse::<OpenTagEnd>() {
                if !has_value || end.token_solidus.is_some() || !ends_again(fork.cursor()) {
                    return Ok((tokens, Some(input.parse()?)));
                }
                if !std::mem::replace(&mut reported, true) {
                    let message = "this `>` ends the tag; put braces around the value that holds it: `name={...}`";
                    self.errors.at(end, message);
                }
            }
            has_value |= input.peek(Token![=]);
            tokens.extend([input.parse::<TokenTree>()?]);
        }
        Ok((tokens, None))
    }

    fn children(
        &mut self,
        input: ParseStream,
        name: &str,
        opening: &dyn ToTokens,
    ) -> syn::Result<Vec<Node>> {
        self.open.push(name.to_owned());
        let children = self.nodes(input);
        self.open.pop();
        match input.fork().parse::<ClosingTag>() {
            Ok(tag) if tag.name.text == name || !self.open.contains(&tag.name.text) => {
                input.parse::<ClosingTag>()?;
                if tag.name.text != name {
                    let message =
                        format!("`</{}>` does not match `<{name}>`; write `</{name}>`", tag.name);
                    self.errors.at(tag.tokens, message);
                }
            }
            _ => self.errors.at(opening, format!("`<{name}>` is never closed; add `</{name}>`")),
        }
        Ok(children)
    }

    fn unquoted_text(&mut self, input: ParseStream) -> syn::Result<()> {
        let is_statement =
            input.peek(Token![if]) || input.peek(Token![match]) || input.peek(Token![for]);
        let mut tokens = TokenStream::from(input.parse::<TokenTree>()?);
        let ends = || input.peek(Token![<]) || (!is_statement && starts_value(input));
        while !input.is_empty() && !ends() {
            tokens.extend([input.parse::<TokenTree>()?]);
        }
        let message = if is_statement {
            "Rust code in a view goes in braces, as in `{if ready { ... } else { ... }}` or \
             `{items.iter().map(...)}`, and text goes in quotes"
                .to_owned()
        } else if syn::parse2::<syn::Expr>(tokens.clone()).is_ok() {
            format!(
                "text goes in quotes and values go in braces; write `\"{tokens}\"` or `{{{tokens}}}`"
            )
        } else {
            format!("text goes in quotes; write `{:?}`", tokens.to_string())
        };
        self.errors.at(tokens, message);
        Ok(())
    }
}

fn tag_name(input: ParseStream) -> syn::Result<Name> {
    let root: Option<Token![::]> = input.parse()?;
    match input.parse()? {
        NodeName::Block(block) => Err(syn::Error::new_spanned(block, "expected a name")),
        name => Ok(Name::new(quote!(#root #name))),
    }
}

fn starts<T: Parse>(input: ParseStream) -> bool {
    input.fork().parse::<T>().is_ok()
}

/// A string, braces, or the invisible group around a `macro_rules!` argument.
fn starts_value(input: ParseStream) -> bool {
    input.peek(LitStr)
        || input.peek(token::Brace)
        || input.cursor().group(Delimiter::None).is_some()
}

/// Whether another `>` comes before the next tag, which means the last one was inside a value.
fn ends_again(mut cursor: Cursor) -> bool {
    while let Some((token, rest)) = cursor.token_tree() {
        match token {
            TokenTree::Punct(mark) if matches!(mark.as_char(), '<' | '>') => {
                return mark.as_char() == '>';
            }
            _ => cursor = rest,
        }
    }
    false
}
