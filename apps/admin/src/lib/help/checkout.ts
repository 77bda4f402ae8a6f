import { CODE, STORED_SECRET } from './phrases';
import type { Help } from './topic';

export const checkout: Help = {
  '/settings/payment-methods': {
    en: {
      title: 'Payment methods',
      overview:
        'Each method is a gateway with its settings. One that you no longer use is switched off, since its payments refer to it.',
      fields: {
        code: CODE.en,
        gateway: ['Gateway', 'Net terms and Offline move no money: staff record what is paid.'],
        'config.capture_mode': [
          'Capture mode',
          'Authorize holds the money until staff capture it, so the order can still be edited.',
        ],
      },
      tips: [
        'Test Connection uses the saved settings, so save first.',
        'Pawl compares its payments with the gateways every hour. Reconcile now does so at once.',
        STORED_SECRET.en,
      ],
    },
    es: {
      title: 'Métodos de pago',
      overview:
        'Cada método es una pasarela con su configuración. El que ya no uses se desactiva, porque sus pagos lo citan.',
      fields: {
        code: CODE.es,
        gateway: ['Pasarela', 'Net terms y Offline no mueven dinero: el personal registra lo pagado.'],
        'config.capture_mode': [
          'Modo de cobro',
          'Authorize retiene el dinero hasta que el personal lo cobra, así que el pedido aún se puede editar.',
        ],
      },
      tips: [
        'Test Connection usa la configuración guardada, así que guarda primero.',
        'Pawl compara sus pagos con las pasarelas cada hora. Reconcile now lo hace en el acto.',
        STORED_SECRET.es,
      ],
    },
  },
  '/settings/fees': {
    en: {
      title: 'Fees',
      overview: 'A fee is added to every order that has any of its goods.',
      fields: {
        code: CODE.en,
        taxCategory: ['Tax category', 'Without one, the fee is not taxed.'],
        unitsPerBox: [
          'Units in a box',
          'A box is full at this many units or at its weight, whichever comes first.',
        ],
      },
    },
    es: {
      title: 'Cargos',
      overview: 'Un cargo se añade a todo pedido que tenga alguno de sus artículos.',
      fields: {
        code: CODE.es,
        taxCategory: ['Categoría fiscal', 'Sin ella, el cargo no paga impuestos.'],
        unitsPerBox: [
          'Unidades por caja',
          'Una caja se llena con estas unidades o con su peso, lo que ocurra antes.',
        ],
      },
    },
  },
  '/settings/shipping-methods': {
    en: {
      title: 'Shipping methods',
      overview:
        "A method has a price from a calculator, or offers a provider's live rates. Every rule that you fill in must hold.",
      fields: {
        code: CODE.en,
        taxCategory: ['Tax category', 'Without one, shipping is not taxed.'],
      },
    },
    es: {
      title: 'Métodos de envío',
      overview:
        'Un método tiene un precio de una calculadora u ofrece las tarifas en vivo de un proveedor. Deben cumplirse todas las reglas que rellenes.',
      fields: {
        code: CODE.es,
        taxCategory: ['Categoría fiscal', 'Sin ella, el envío no paga impuestos.'],
      },
    },
  },
  '/settings/shipping-providers': {
    en: {
      title: 'Shipping providers',
      overview:
        'A provider is your account at a carrier. Buyers see its rates once it has a method and its extension is on in their channel.',
      fields: {
        code: CODE.en,
        taxCategory: ['Tax category', 'Without one, shipping is not taxed.'],
      },
      tips: [STORED_SECRET.en],
    },
    es: {
      title: 'Proveedores de envío',
      overview:
        'Un proveedor es tu cuenta en un transportista. Los compradores ven sus tarifas cuando tiene un método y su extensión está activa en su canal.',
      fields: {
        code: CODE.es,
        taxCategory: ['Categoría fiscal', 'Sin ella, el envío no paga impuestos.'],
      },
      tips: [STORED_SECRET.es],
    },
  },
  '/settings/tax-rates': {
    en: {
      title: 'Tax rates',
      overview:
        'A rate applies where every place that it names matches the address, and all that apply add up.',
      fields: {
        code: ['Code', 'Tells rates with one name apart. An import updates the rate with the same code.'],
        priority: ['Priority', 'Of the rates that share one, only that for the narrowest place applies.'],
        standardOnly: [
          'Only for standard goods',
          'Leaves out goods that have a tax category other than standard.',
        ],
        taxesShipping: ['Also on shipping', 'Where the shipping method has a tax category.'],
        decimalMark: ['Decimal mark', 'In an import: whether a rate is written 8.25 or 8,25.'],
        encoding: ['Encoding', 'For a file that is not Unicode, such as windows-1252.'],
      },
      tips: ['A dry run of an import changes nothing, and lists each row that it would refuse.'],
    },
    es: {
      title: 'Tipos impositivos',
      overview:
        'Un tipo se aplica cuando todos los lugares que nombra coinciden con la dirección, y todos los que se aplican se suman.',
      fields: {
        code: [
          'Código',
          'Distingue tipos con el mismo nombre. Una importación actualiza el tipo con el mismo código.',
        ],
        priority: ['Prioridad', 'De los tipos que comparten una, solo se aplica el del lugar más concreto.'],
        standardOnly: [
          'Solo artículos estándar',
          'Excluye los artículos con una categoría fiscal distinta de standard.',
        ],
        taxesShipping: ['También sobre el envío', 'Cuando el método de envío tiene una categoría fiscal.'],
        decimalMark: ['Separador decimal', 'En una importación: si un tipo se escribe 8.25 u 8,25.'],
        encoding: ['Codificación', 'Para un archivo que no es Unicode, por ejemplo windows-1252.'],
      },
      tips: ['Una simulación de importación no cambia nada y enumera cada fila que rechazaría.'],
    },
  },
  '/settings/excise': {
    en: {
      title: 'Excise tables',
      overview:
        'Each row taxes the goods that have its traits, in its place. All rows that match add up. The table belongs to the channel in the top bar.',
      tips: [
        'For a new rate from a given day, duplicate the row, and end the old one on that day.',
        'Goods that a row names and that lack its measure, such as a volume, cannot be sold.',
      ],
    },
    es: {
      title: 'Tablas de impuestos especiales',
      overview:
        'Cada fila grava los artículos que tienen sus características, en su lugar. Todas las filas que coinciden se suman. La tabla pertenece al canal de la barra superior.',
      tips: [
        'Para un tipo nuevo a partir de un día, duplica la fila y termina la anterior ese día.',
        'Los artículos que una fila nombra y que carecen de su medida, como el volumen, no se pueden vender.',
      ],
    },
  },
  '/settings/tax-report': {
    en: {
      title: 'Tax report',
      overview:
        'Tax counts in the period when its order was placed, and comes off in that of a refund or a cancellation.',
    },
    es: {
      title: 'Informe de impuestos',
      overview:
        'El impuesto cuenta en el periodo en que se hizo el pedido y se resta en el de un reembolso o una cancelación.',
    },
  },
};
