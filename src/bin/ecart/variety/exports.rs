//! The flags for pictures and for other systems' formats.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use ecart::{Context, Error, ErrorKind, Picture, Result, Variety, VarietyFormat};

use crate::failure::Failure;

#[derive(Clone, clap::Args)]
#[group(skip)]
#[command(group = clap::ArgGroup::new("pictures").args(["svg", "obj"]).multiple(true))]
pub struct Exports {
    /// Print the result for another system: gfan, gfan-cone or polymake
    #[arg(long, value_name = "SYSTEM")]
    pub format: Option<VarietyFormat>,

    /// Draw a curve in this file; a plane curve comes with its dual subdivision
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,

    /// Write a surface in space to this file, in Wavefront's OBJ format
    #[arg(long, value_name = "FILE")]
    obj: Option<PathBuf>,

    /// Show these linear forms in the weights, as in "1,0,0; 0,1,1/2"
    #[arg(
        long,
        value_name = "ROWS",
        allow_hyphen_values = true,
        requires = "pictures"
    )]
    projection: Option<String>,

    /// Show the box with these corners, as in "-5,-5; 5,5"
    #[arg(
        long = "box",
        value_name = "CORNERS",
        allow_hyphen_values = true,
        requires = "pictures"
    )]
    corners: Option<String>,

    /// Put this text above the picture
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        requires = "pictures"
    )]
    title: Option<String>,

    #[arg(from_global)]
    json: bool,
}

type Draw = fn(&Variety, &Context, &Picture) -> Result<String>;

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

/// Tries whether a file can be written, and leaves it as it was.
fn probe(file: &Path) -> io::Result<()> {
    match File::create_new(file) {
        Ok(_) => fs::remove_file(file),
        // To open and close a pipe would end its reader.
        Err(_) if file.is_file() || file.is_dir() => {
            File::options().append(true).open(file).map(drop)
        }
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        Err(error) => Err(error),
    }
}

impl Exports {
    /// Each with the number of its axes.
    fn files(&self) -> impl Iterator<Item = (&Path, usize, Draw)> {
        let kinds = [
            (&self.svg, 2, Variety::to_svg as Draw),
            (&self.obj, 3, Variety::to_obj),
        ];
        (kinds.into_iter()).filter_map(|(file, axes, draw)| Some((file.as_deref()?, axes, draw)))
    }

    pub fn paths(&self) -> Vec<&Path> {
        self.files().map(|file| file.0).collect()
    }

    /// Refuses before the computation all that can be known then.
    pub fn prepare(
        &self,
        context: &Context,
        ambient: usize,
        checkpoint: Option<&Path>,
    ) -> Result<Picture> {
        if self.json && self.format.is_some() {
            return Err(invalid("--format and --json cannot be used together"));
        }
        let picture = Picture::default()
            .with_title(self.title.as_deref().unwrap_or(""))
            .with_projection(context, self.projection.as_deref().unwrap_or(""))?
            .with_box(context, self.corners.as_deref().unwrap_or(""))?;
        let whole = |file: &Path| {
            fs::canonicalize(file)
                .or_else(|_| std::path::absolute(file))
                .ok()
        };
        let mut taken = Vec::from_iter(checkpoint.map(whole));
        for (file, axes, _) in self.files() {
            picture.check(ambient, axes)?;
            let name = file.display();
            probe(file).map_err(|error| invalid(format!("cannot write {name}: {error}")))?;
            if taken.contains(&whole(file)) {
                return Err(invalid(format!("{name} is named for two purposes")));
            }
            taken.push(whole(file));
        }
        Ok(picture)
    }

    /// Writes each picture that it can, and gives the first failure.
    pub fn draw(
        &self,
        context: &Context,
        variety: &Variety,
        picture: &Picture,
    ) -> std::result::Result<(), Failure> {
        let write = |(file, _, draw): (&Path, usize, Draw)| {
            let text = draw(variety, context, picture)?;
            fs::write(file, text).map_err(|error| Failure::unwritable(error, file))
        };
        Vec::from_iter(self.files().map(write))
            .into_iter()
            .collect()
    }
}
