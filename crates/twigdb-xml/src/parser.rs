//! The entry points: a document or a fragment in, events out.

use std::io::Read;
use std::mem;
use std::sync::Arc;

use crate::chars::space_len;
use crate::content::{Content, Inputs, Milestone, Phase, Workspace};
use crate::dtd::DoctypeCache;
use crate::error::Fault;
use crate::input::{Access, Buffers, Declaration, Role, Source, decompress};
use crate::ledger::Ledger;
use crate::{Dtd, Handler, Options, Origin, Report};

/// Reads documents one after another, also after one has failed.
///
/// It keeps its buffers, the names it has met and the last DTD it read, so a DTD that
/// changes on disk needs a new parser.
pub struct Parser {
    options: Options,
    work: Workspace,
    buffers: Buffers,
    doctypes: DoctypeCache,
    no_dtd: Arc<Dtd>,
}

impl Parser {
    /// A parser that reads every document with these options.
    pub fn new(options: Options) -> Self {
        Self {
            options,
            work: Workspace::new(),
            buffers: Buffers::default(),
            doctypes: DoctypeCache::default(),
            no_dtd: Arc::default(),
        }
    }

    /// Reads a document, detecting its compression and then its encoding. `input` is read in
    /// large blocks and needs no buffering.
    pub fn parse<H: Handler>(
        &mut self,
        input: impl Read,
        origin: &Origin,
        handler: &mut H,
    ) -> Result<Report, H::Error> {
        let input =
            decompress(input).map_err(|error| Fault::io(error).locate(&origin.label, None))?;
        let mut inputs =
            Inputs::new(Source::new(origin.label.clone(), input, mem::take(&mut self.buffers)));
        let result = self.read_document(&mut inputs, origin, handler);
        self.buffers = inputs.document.into_buffers();
        result
    }

    fn read_document<H: Handler>(
        &mut self,
        inputs: &mut Inputs<'_>,
        origin: &Origin,
        handler: &mut H,
    ) -> Result<Report, H::Error> {
        let options = &self.options;
        let mut ledger = Ledger::new(options.lenient, options.limits);
        let encoding = if origin.is_utf8 { Some("UTF-8") } else { options.encoding.as_deref() };
        let declaration = inputs.document.begin(Role::Document, encoding, &mut ledger)?;
        let access = Access { options, origin, declaration };
        self.work.reset();
        let (work, dtd) = (&mut self.work, self.no_dtd.clone());
        let mut content = Content { handler, work, ledger, dtd, phase: Phase::BeforeDoctype };
        loop {
            let document = match content.run(inputs, &access)? {
                Milestone::Doctype => Some(&mut inputs.document),
                Milestone::Root => None,
                Milestone::End => return Ok(content.ledger.into_report()),
            };
            if document.is_some() || options.dtd.is_some() {
                let doctype = self.doctypes.read(document, access, &mut content.ledger)?;
                let text = if doctype.repaired { "" } else { &doctype.text };
                content.handler.doctype(text, &doctype.dtd)?;
                content.dtd = doctype.dtd.clone();
            }
            content.phase = Phase::BeforeRoot;
        }
    }

    /// Reads XML `content`: any number of elements, text, comments and processing instructions.
    ///
    /// `scope` holds the prefixes and URIs in force around it, later ones winning; the empty
    /// prefix stands for the default namespace. There is no DTD, and nothing is repaired.
    pub fn parse_fragment<H: Handler>(
        &mut self,
        xml: &str,
        scope: &[(String, String)],
        handler: &mut H,
    ) -> Result<(), H::Error> {
        self.work.reset();
        for (prefix, uri) in scope {
            self.work.names.bind(prefix, uri);
        }
        let origin = Origin::stream("fragment");
        let access =
            Access { options: &self.options, origin: &origin, declaration: Declaration::default() };
        let mut source = Source::new(
            origin.label.clone(),
            Box::new(xml.as_bytes()),
            mem::take(&mut self.buffers),
        );
        source.gives_hints = false;
        let mut ledger = Ledger::new(false, self.options.limits);
        // A whole file is a fragment too. Its declaration, and the line end after that, add no node.
        if Declaration::starts(xml.trim_start_matches('\u{FEFF}')) {
            source.begin(Role::Document, Some("UTF-8"), &mut ledger)?;
            source.consume(space_len(source.text()));
        }
        let mut inputs = Inputs::new(source);
        let mut content = Content {
            handler,
            work: &mut self.work,
            ledger,
            dtd: self.no_dtd.clone(),
            phase: Phase::Fragment,
        };
        let result = content.run(&mut inputs, &access);
        self.buffers = inputs.document.into_buffers();
        result.map(drop)
    }
}
