//! Moves values between the VM's memory layout and the flat list of felts that `Serde` uses.

use cairo_lang_runnable_utils::builder::RunnableBuilder;
use cairo_lang_runner::Arg;
use cairo_lang_sierra::extensions::ConcreteType;
use cairo_lang_sierra::ids::ConcreteTypeId;
use cairo_lang_sierra::program::{ConcreteTypeLongId, GenericArg};
use cairo_lang_sierra_to_casm::invocations::enm::get_variant_selector;
use cairo_vm::types::relocatable::Relocatable;
use cairo_vm::vm::vm_core::VirtualMachine;
use starknet_types_core::felt::Felt;

use crate::Fallible;

/// Parameters and results that the compiler adds, and that the user never sees.
const IMPLICITS: [&str; 11] = [
    "AddMod",
    "Bitwise",
    "EcOp",
    "GasBuiltin",
    "MulMod",
    "Pedersen",
    "Poseidon",
    "RangeCheck",
    "RangeCheck96",
    "SegmentArena",
    "System",
];

/// Bounds what is read from a result: values that share memory can flatten to any size.
pub const MAX_RESULT_FELTS: usize = 100_000;

type Input<'a> = std::slice::Iter<'a, Felt>;

#[derive(Default)]
pub struct Results {
    pub gas_left: Option<usize>,
    pub panicked: bool,
    pub data: Vec<Felt>,
}

/// The types, and how many felts of a result to read.
pub struct Layout<'a>(pub &'a RunnableBuilder, pub usize);

impl Layout<'_> {
    fn long_id(&self, ty: &ConcreteTypeId) -> Fallible<&ConcreteTypeLongId> {
        Ok(&self.0.registry().get_type(ty)?.info().long_id)
    }

    /// The type's kind, and the types of its members, variants or element.
    fn parts(&self, ty: &ConcreteTypeId) -> Fallible<(&str, Vec<&ConcreteTypeId>)> {
        let long_id = self.long_id(ty)?;
        let inner = long_id.generic_args.iter().filter_map(|arg| match arg {
            GenericArg::Type(ty) => Some(ty),
            _ => None,
        });
        Ok((&long_id.generic_id.0, inner.collect()))
    }

    fn size(&self, ty: &ConcreteTypeId) -> usize {
        self.0.type_size(ty) as usize
    }

    pub fn arguments(&self, params: &[ConcreteTypeId], felts: &[Felt]) -> Fallible<Vec<Arg>> {
        let (mut input, mut args) = (felts.iter(), vec![]);
        for ty in params {
            if !IMPLICITS.contains(&self.parts(ty)?.0) {
                self.write(ty, &mut input, &mut args)?;
            }
        }
        Ok(args)
    }

    fn write(&self, ty: &ConcreteTypeId, input: &mut Input, out: &mut Vec<Arg>) -> Fallible<()> {
        let mut next = || input.next().copied().ok_or("Too few arguments.");
        match self.parts(ty)? {
            ("Struct" | "Snapshot" | "NonZero", members) => {
                members.into_iter().try_for_each(|member| self.write(member, input, out))?
            }
            ("Array", element) => {
                let mut items = vec![];
                (0..count(next()?)?).try_for_each(|_| self.write(element[0], input, &mut items))?;
                out.push(Arg::Array(items));
            }
            ("Enum", variants) => {
                let index = count(next()?)?;
                let variant = variants.get(index).ok_or("No such variant.")?;
                out.push(Arg::Value(get_variant_selector(variants.len(), index)?.into()));
                let padding = self.size(ty) - 1 - self.size(variant);
                out.extend(std::iter::repeat_n(Arg::Value(Felt::ZERO), padding));
                self.write(variant, input, out)?;
            }
            _ => out.push(Arg::Value(next()?)),
        }
        Ok(())
    }

    pub fn results(&self, vm: &VirtualMachine, types: &[ConcreteTypeId]) -> Fallible<Results> {
        let mut results = Results::default();
        let mut at = (vm.get_ap() - types.iter().map(|ty| self.size(ty)).sum::<usize>())?;
        for ty in types {
            let kind = self.parts(ty)?.0;
            if kind == "GasBuiltin" {
                results.gas_left = Some(count(*vm.get_integer(at)?).unwrap_or(usize::MAX));
            } else if !IMPLICITS.contains(&kind) {
                self.read(vm, ty, at, &mut results.data)?;
                if self.is_panic_result(ty)? {
                    results.panicked = results.data.remove(0) == Felt::ONE;
                }
            }
            at = (at + self.size(ty))?;
        }
        if results.panicked {
            // The length of the panic's array.
            results.data.remove(0);
        }
        Ok(results)
    }

    fn is_panic_result(&self, ty: &ConcreteTypeId) -> Fallible<bool> {
        let Some(GenericArg::UserType(id)) = self.long_id(ty)?.generic_args.first() else {
            return Ok(false);
        };
        Ok(id.debug_name.as_ref().is_some_and(|n| n.starts_with("core::panics::PanicResult::")))
    }

    fn read(
        &self,
        vm: &VirtualMachine,
        ty: &ConcreteTypeId,
        mut at: Relocatable,
        out: &mut Vec<Felt>,
    ) -> Fallible<()> {
        if out.len() > self.1 {
            return Ok(());
        }
        match self.parts(ty)? {
            ("Struct" | "Snapshot" | "NonZero", members) => {
                for member in members {
                    self.read(vm, member, at, out)?;
                    at = (at + self.size(member))?;
                }
            }
            ("Array", element) => {
                let (start, size) = (vm.get_relocatable(at)?, self.size(element[0]));
                let length = (vm.get_relocatable((at + 1usize)?)? - start)? / size.max(1);
                out.push(length.into());
                for index in 0..length {
                    self.read(vm, element[0], (start + index * size)?, out)?;
                }
            }
            ("Enum", variants) => {
                let (selector, n) = (count(*vm.get_integer(at)?)?, variants.len());
                let index = (0..n).find(|&i| get_variant_selector(n, i) == Ok(selector));
                let index = index.ok_or("No such variant.")?;
                out.push(index.into());
                let payload = (at + (self.size(ty) - self.size(variants[index])))?;
                self.read(vm, variants[index], payload, out)?;
            }
            ("Box", inner) if self.size(inner[0]) == 0 => {}
            ("Box", inner) => self.read(vm, inner[0], vm.get_relocatable(at)?, out)?,
            // One felt for anything else, which the host prints only if the type is a number.
            _ => out.push(vm.get_integer(at).map_or(Felt::ZERO, |felt| *felt)),
        }
        Ok(())
    }
}

fn count(felt: Felt) -> Fallible<usize> {
    Ok(usize::try_from(felt.to_biguint())?)
}
