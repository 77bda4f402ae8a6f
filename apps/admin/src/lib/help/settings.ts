import type { Help } from './topic';

export const settings: Help = {
  '/settings': {
    en: {
      title: 'Settings',
      overview: 'How the store works, and who may change it. You see only what your roles allow.',
    },
    es: {
      title: 'Configuración',
      overview: 'Cómo funciona la tienda y quién puede cambiarla. Solo ves lo que permiten tus roles.',
    },
  },
  '/settings/warehouses': {
    en: {
      title: 'Warehouses',
      overview: 'The places that hold stock. Each variant has its own count in each of them.',
      fields: {
        code: ['Code', 'Names the warehouse in imports and store files. It cannot be changed later.'],
        priority: ['Priority', 'An order takes its stock from lower numbers first.'],
      },
    },
    es: {
      title: 'Almacenes',
      overview: 'Los lugares que guardan existencias. Cada variante tiene su propio recuento en cada uno.',
      fields: {
        code: [
          'Código',
          'Identifica el almacén en importaciones y archivos de tienda. No se puede cambiar después.',
        ],
        priority: ['Prioridad', 'Un pedido toma sus existencias primero de los números más bajos.'],
      },
    },
  },
  '/settings/channels': {
    en: {
      title: 'Channels',
      overview:
        'A channel is one storefront. All share the catalog, and each has its currency and extensions.',
      fields: {
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
        currency: ['Currency', 'It cannot change once the channel has orders.'],
        pricesIncludeTax: ['Prices include tax', 'Tax is worked out of the price, and not added to it.'],
        actionTimeoutSeconds: [
          'Checkout waits for the buyer',
          'At a payment challenge or an age check. Then the stock and the payment are released.',
        ],
        returnWindowDays: ['Days to return', 'From shipping. With 0, only staff can enter a return.'],
      },
    },
    es: {
      title: 'Canales',
      overview:
        'Un canal es una tienda. Todos comparten el catálogo, y cada uno tiene su moneda y sus extensiones.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
        currency: ['Moneda', 'No puede cambiar cuando el canal ya tiene pedidos.'],
        pricesIncludeTax: ['Precios con impuestos', 'El impuesto se extrae del precio en vez de sumarse.'],
        actionTimeoutSeconds: [
          'Espera al comprador',
          'En una verificación de pago o de edad. Después se liberan las existencias y el pago.',
        ],
        returnWindowDays: [
          'Días para devolver',
          'Desde el envío. Con 0, solo el personal puede registrar una devolución.',
        ],
      },
    },
  },
  '/settings/payment-methods': {
    en: {
      title: 'Payment methods',
      overview:
        'Each method is a gateway with its settings. One that you no longer use is switched off, since its payments refer to it.',
      fields: {
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
        gateway: ['Gateway', 'Net terms and Offline move no money: staff record what is paid.'],
        'config.capture_mode': [
          'Capture mode',
          'Authorize holds the money until staff capture it, so the order can still be edited.',
        ],
      },
      tips: [
        'Test Connection uses the saved settings, so save first.',
        'Pawl compares its payments with the gateways every hour. Reconcile now does so at once.',
        'A stored secret is never shown. Type a new one to replace it, and again whenever you change an address.',
      ],
    },
    es: {
      title: 'Métodos de pago',
      overview:
        'Cada método es una pasarela con su configuración. El que ya no uses se desactiva, porque sus pagos lo citan.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
        gateway: ['Pasarela', 'Net terms y Offline no mueven dinero: el personal registra lo pagado.'],
        'config.capture_mode': [
          'Modo de cobro',
          'Authorize retiene el dinero hasta que el personal lo cobra, así que el pedido aún se puede editar.',
        ],
      },
      tips: [
        'Test Connection usa la configuración guardada, así que guarda primero.',
        'Pawl compara sus pagos con las pasarelas cada hora. Reconcile now lo hace en el acto.',
        'Un secreto guardado nunca se muestra. Escribe uno nuevo para reemplazarlo, y de nuevo cada vez que cambies una dirección.',
      ],
    },
  },
  '/settings/fees': {
    en: {
      title: 'Fees',
      overview: 'A fee is added to every order that has any of its goods.',
      fields: {
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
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
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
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
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
        taxCategory: ['Tax category', 'Without one, shipping is not taxed.'],
      },
    },
    es: {
      title: 'Métodos de envío',
      overview:
        'Un método tiene un precio de una calculadora u ofrece las tarifas en vivo de un proveedor. Deben cumplirse todas las reglas que rellenes.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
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
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
        taxCategory: ['Tax category', 'Without one, shipping is not taxed.'],
      },
      tips: [
        'A stored secret is never shown. Type a new one to replace it, and again whenever you change an address.',
      ],
    },
    es: {
      title: 'Proveedores de envío',
      overview:
        'Un proveedor es tu cuenta en un transportista. Los compradores ven sus tarifas cuando tiene un método y su extensión está activa en su canal.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
        taxCategory: ['Categoría fiscal', 'Sin ella, el envío no paga impuestos.'],
      },
      tips: [
        'Un secreto guardado nunca se muestra. Escribe uno nuevo para reemplazarlo, y de nuevo cada vez que cambies una dirección.',
      ],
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
  '/settings/notifications': {
    en: {
      title: 'Notifications',
      overview: 'The texts of mail and SMS, which all channels share, and the log of what was sent.',
      fields: {
        bodyTemplate: [
          'Body',
          '{{name}} inserts a value. {{#name}}…{{/name}} repeats for a list, or shows where the value is set.',
        ],
      },
      tips: [
        'Empty a text to bring back its default.',
        'Sent means that the provider took the message. A failed one can be sent again from the log.',
      ],
    },
    es: {
      title: 'Notificaciones',
      overview: 'Los textos de correos y SMS, comunes a todos los canales, y el registro de lo enviado.',
      fields: {
        bodyTemplate: [
          'Cuerpo',
          '{{name}} inserta un valor. {{#name}}…{{/name}} se repite para una lista o aparece si el valor existe.',
        ],
      },
      tips: [
        'Vacía un texto para recuperar el predeterminado.',
        'Sent significa que el proveedor aceptó el mensaje. Uno fallido se puede reenviar desde el registro.',
      ],
    },
  },
  '/settings/webhooks': {
    en: {
      title: 'Webhooks',
      overview:
        'Pawl posts each event to your endpoints, signed with their secret, and tries again where one fails.',
      fields: {
        code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'],
        url: ['URL', 'A private address is refused unless the operator has allowed its network.'],
      },
      tips: [
        'A secret is shown once. If it is lost, rotate it.',
        'A replay has the same ID and body, so the receiver can tell that it has seen it.',
      ],
    },
    es: {
      title: 'Webhooks',
      overview:
        'Pawl envía cada evento a tus destinos, firmado con su secreto, y reintenta cuando uno falla.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
        url: ['URL', 'Una dirección privada se rechaza salvo que el operador haya permitido su red.'],
      },
      tips: [
        'Un secreto se muestra una sola vez. Si se pierde, rótalo.',
        'Un reenvío tiene el mismo ID y cuerpo, así que el receptor puede saber que ya lo vio.',
      ],
    },
  },
  '/settings/extensions': {
    en: {
      title: 'Extensions',
      overview: 'Switch on and set up what is installed, for the channel in the top bar.',
      tips: [
        'A stored secret is never shown. Type a new one to replace it, and again whenever you change an address.',
        'Switching off keeps the settings. Uninstalling forgets them.',
      ],
    },
    es: {
      title: 'Extensiones',
      overview: 'Activa y configura lo que está instalado, para el canal de la barra superior.',
      tips: [
        'Un secreto guardado nunca se muestra. Escribe uno nuevo para reemplazarlo, y de nuevo cada vez que cambies una dirección.',
        'Desactivar conserva la configuración. Desinstalar la borra.',
      ],
    },
  },
  '/settings/staff': {
    en: {
      title: 'Staff',
      overview:
        'You can give only roles whose permissions you hold yourself. The store keeps at least one active owner.',
      tips: ['Deactivate those who leave. The audit log keeps what they did.'],
    },
    es: {
      title: 'Personal',
      overview:
        'Solo puedes dar roles cuyos permisos tengas tú. La tienda conserva al menos un propietario activo.',
      tips: ['Desactiva a quienes se vayan. El registro de auditoría conserva lo que hicieron.'],
    },
  },
  '/settings/roles': {
    en: {
      title: 'Roles',
      overview:
        'A role is a set of permissions, and a change holds at once for all who have it. The owner role cannot be changed.',
      fields: { code: ['Code', 'Names it in the API and in store files. It cannot be changed later.'] },
    },
    es: {
      title: 'Roles',
      overview:
        'Un rol es un conjunto de permisos, y un cambio rige en el acto para quienes lo tienen. El rol de propietario no se puede cambiar.',
      fields: {
        code: ['Código', 'Lo identifica en la API y en los archivos de tienda. No se puede cambiar después.'],
      },
    },
  },
  '/settings/api-keys': {
    en: {
      title: 'API keys',
      overview: 'A key acts as the user who made it, and never holds more than they do. It is shown once.',
      tips: ['Give each program its own key, with only the permissions that it needs.'],
    },
    es: {
      title: 'Claves de API',
      overview:
        'Una clave actúa como el usuario que la creó y nunca puede más que él. Se muestra una sola vez.',
      tips: ['Da a cada programa su propia clave, solo con los permisos que necesita.'],
    },
  },
  '/extensions': {
    en: {
      title: 'Extension pages',
      overview: 'An extension that is on in this channel adds this page.',
    },
    es: {
      title: 'Páginas de extensiones',
      overview: 'Una extensión activa en este canal añade esta página.',
    },
  },
  '/settings/audit-log': {
    en: {
      title: 'Audit log',
      overview: 'Who changed what, and when. Passwords, tokens and secrets are never recorded.',
      tips: [
        'Open an entry to see what was sent.',
        'The filters are in the address, so you can share a view.',
      ],
    },
    es: {
      title: 'Registro de auditoría',
      overview: 'Quién cambió qué y cuándo. Nunca se registran contraseñas, tokens ni secretos.',
      tips: [
        'Abre una entrada para ver lo que se envió.',
        'Los filtros están en la dirección, así que puedes compartir una vista.',
      ],
    },
  },
};
